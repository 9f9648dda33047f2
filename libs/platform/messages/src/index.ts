export * from './channel-states';
export * from './claim';
export * from './codes/sign-in-codes';
export * from './enqueue';
export * from './oversight';
