// Shows the server's files under the scheme that github.dev gives a repository, so that a test can look at the disk.
const { EventEmitter, FileChangeType, workspace } = require('vscode');

exports.activate = ({ extensionUri }) => {
  const { fs } = workspace;
  const onServer = ({ path }) => extensionUri.with({ path });
  const changed = new EventEmitter();
  const provider = {
    onDidChangeFile: changed.event,
    watch: () => ({ dispose() {} }),
    stat: (uri) => fs.stat(onServer(uri)),
    readDirectory: (uri) => fs.readDirectory(onServer(uri)),
    createDirectory: (uri) => fs.createDirectory(onServer(uri)),
    readFile: (uri) => fs.readFile(onServer(uri)),
    async writeFile(uri, content) {
      await fs.writeFile(onServer(uri), content);
      changed.fire([{ type: FileChangeType.Changed, uri }]);
    },
    delete: (uri, options) => fs.delete(onServer(uri), options),
    rename: (from, to, options) => fs.rename(onServer(from), onServer(to), options),
  };
  workspace.registerFileSystemProvider('vscode-vfs', provider, { isCaseSensitive: true });
};
