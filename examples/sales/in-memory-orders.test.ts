import { InMemoryOrders } from './in-memory-orders.js';
import { repositoryContract } from './repository-contract.js';

repositoryContract(() => Promise.resolve(new InMemoryOrders()));
