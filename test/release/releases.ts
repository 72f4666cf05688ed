/** Every release, oldest first. A new one needs only its line here. */
export const RELEASES = [
  { version: '0.1.0', commit: '3301e7e96dc2bd297aa863163694bfacbf640295' },
  { version: '0.2.0', commit: '9ec665b11fa2e520c5c7abd31297ec4c96571f28' },
];
