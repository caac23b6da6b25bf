import { offerToMint, setUpConnecting } from "./connect.js";
import { setUpDecoder } from "./decoder.js";
import { Dictionaries } from "./dictionaries.js";
import { setUpEncoder } from "./encode/encoder.js";
import { onFilesDropped } from "./files/uploads.js";
import { setUpTable } from "./table/table.js";
import { setUpTrainer } from "./train/trainer.js";
import { TraitEditor } from "./traits.js";

const dictionaries = new Dictionaries();
const traitEditor = new TraitEditor();
setUpEncoder(dictionaries);
setUpDecoder(dictionaries);
const train = setUpTrainer(dictionaries);
const table = setUpTable({
  onTrain: train,
  onMint(traits) {
    traitEditor.set(traits);
    offerToMint();
  },
});
onFilesDropped({ table, train });
setUpConnecting({ dictionaries, traitEditor });
