export { decodeEvents, type EventCursor, type LogLike, type TextEvent } from "./decode.js";
export { eventFilter, type LogFilter } from "./filter.js";
export type { EventQuery, EventShape } from "./query.js";
export { readEvents, type ReadOptions } from "./read.js";
export { watchEvents, type WatchOptions } from "./watch.js";
