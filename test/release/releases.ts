/** Every release, oldest first. A new one needs only its line here. */
export const RELEASES = [{ version: '0.1.0', commit: '3301e7e96dc2bd297aa863163694bfacbf640295' }];
