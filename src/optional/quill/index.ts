export type { Delta, Loss, Op } from './delta.js';
export { toDelta, type Exported } from './export.js';
export { fromDelta, type Imported } from './import.js';
