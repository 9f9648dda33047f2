export * from './text-files';
export * from './workbooks';
