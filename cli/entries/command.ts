// The bundle with every command.
import { defineOtherCommands } from '../commands';
import { main } from '../main';

void main(defineOtherCommands);
