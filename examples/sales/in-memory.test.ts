import { inMemory } from './in-memory.js';
import { repositoryContract } from './repository-contract.js';

repositoryContract(() => Promise.resolve(inMemory()));
