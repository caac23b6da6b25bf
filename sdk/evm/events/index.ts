export { decodeEvents, type TextEvent } from "./decode.js";
export { eventFilter, type LogFilter } from "./filter.js";
export type { EventCursor, LogLike } from "./log.js";
export type { EventQuery } from "./query.js";
export { readEvents, type ReadOptions } from "./read.js";
export { decodeEventArgs, type EventArgs, type Reading } from "./reading.js";
export type { EventShape } from "./shape.js";
export { watchEvents, type WatchOptions } from "./watch.js";
