#!/usr/bin/env node
import { main } from './command.ts';

main();
