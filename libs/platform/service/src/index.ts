export * from './batches';
export * from './coalesce';
export * from './countdown';
export * from './gauges';
export * from './logger';
export { forkWatched } from './pulse';
export * from './repeat';
export * from './report-rewind';
export * from './run-service';
export * from './settings';
<<<<<<< HEAD
export * from './task-process';
=======
export * from './unavailable';
>>>>>>> 13cc23c (Let nothing outlive a rewound history, and no command wait on a frozen copy)
export * from './within';
