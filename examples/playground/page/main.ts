import { setUpConnecting } from "./connect.js";
import { setUpDecoder } from "./decoder.js";
import { Dictionaries } from "./dictionaries.js";
import { setUpEncoder } from "./encoder.js";
import { setUpTrainer } from "./trainer.js";

const dictionaries = await Dictionaries.create();
setUpEncoder(dictionaries);
setUpDecoder(dictionaries);
setUpTrainer(dictionaries);
setUpConnecting(dictionaries);
