// npm runs this after an install and before a pack. A fresh clone may be packed with nothing installed.
import { installAndBuild } from './setup.mjs';

installAndBuild();
