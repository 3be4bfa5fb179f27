export * from './dates.js';
export * from './start-and-end.js';
export * from './study-days.js';
