export { SmkVerticalMonths } from './smk-vertical-months.js';
