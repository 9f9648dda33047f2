export * from './read-texts';
