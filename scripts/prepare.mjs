// npm runs this after an install and before a pack. A fresh clone may be packed with nothing installed.
import { basename } from 'node:path';
import { installAndBuild, root } from './setup.mjs';

// npm would link the command to its own temporary clone, and then delete that.
const { npm_config_global: isGlobal, npm_config_install_links: copies } = process.env;
if (isGlobal === 'true' && copies !== 'true' && basename(root).startsWith('git-clone')) {
  console.error('To install Unroll globally from a git URL, add --install-links.');
  process.exit(1);
}
installAndBuild();
