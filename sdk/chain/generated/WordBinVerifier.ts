// Written by `npm run bindings`. Do not edit.
import type {
  BaseContract,
  BytesLike,
  FunctionFragment,
  Result,
  Interface,
  EventFragment,
  AddressLike,
  ContractRunner,
  ContractMethod,
  Listener,
} from "ethers";
import type {
  TypedContractEvent,
  TypedDeferredTopicFilter,
  TypedEventLog,
  TypedLogDescription,
  TypedListener,
  TypedContractMethod,
} from "./common.js";

export interface WordBinVerifierInterface extends Interface {
  getFunction(
    nameOrSignature:
      | "decode"
      | "decodeRecord"
      | "emitLabel"
      | "emitPayload"
      | "verify"
      | "verifyAndEmit"
      | "verifyRecord",
  ): FunctionFragment;

  getEvent(
    nameOrSignatureOrTopic: "LabelEmitted" | "PayloadEmitted" | "TextVerified",
  ): EventFragment;

  encodeFunctionData(functionFragment: "decode", values: [BytesLike, BytesLike, BytesLike]): string;
  encodeFunctionData(
    functionFragment: "decodeRecord",
    values: [BytesLike, BytesLike, BytesLike],
  ): string;
  encodeFunctionData(functionFragment: "emitLabel", values: [BytesLike, BytesLike]): string;
  encodeFunctionData(functionFragment: "emitPayload", values: [BytesLike, BytesLike]): string;
  encodeFunctionData(
    functionFragment: "verify",
    values: [BytesLike, BytesLike, string, BytesLike],
  ): string;
  encodeFunctionData(
    functionFragment: "verifyAndEmit",
    values: [BytesLike, BytesLike, string, BytesLike],
  ): string;
  encodeFunctionData(
    functionFragment: "verifyRecord",
    values: [BytesLike, BytesLike, string[], BytesLike],
  ): string;

  decodeFunctionResult(functionFragment: "decode", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "decodeRecord", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "emitLabel", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "emitPayload", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "verify", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "verifyAndEmit", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "verifyRecord", data: BytesLike): Result;
}

export namespace LabelEmittedEvent {
  export type InputTuple = [root: BytesLike, label: BytesLike, sender: AddressLike];
  export type OutputTuple = [root: string, label: string, sender: string];
  export interface OutputObject {
    root: string;
    label: string;
    sender: string;
  }
  export type Event = TypedContractEvent<InputTuple, OutputTuple, OutputObject>;
  export type Filter = TypedDeferredTopicFilter<Event>;
  export type Log = TypedEventLog<Event>;
  export type LogDescription = TypedLogDescription<Event>;
}

export namespace PayloadEmittedEvent {
  export type InputTuple = [
    root: BytesLike,
    label: BytesLike,
    sender: AddressLike,
    payload: BytesLike,
  ];
  export type OutputTuple = [root: string, label: string, sender: string, payload: string];
  export interface OutputObject {
    root: string;
    label: string;
    sender: string;
    payload: string;
  }
  export type Event = TypedContractEvent<InputTuple, OutputTuple, OutputObject>;
  export type Filter = TypedDeferredTopicFilter<Event>;
  export type Log = TypedEventLog<Event>;
  export type LogDescription = TypedLogDescription<Event>;
}

export namespace TextVerifiedEvent {
  export type InputTuple = [
    root: BytesLike,
    textHash: BytesLike,
    sender: AddressLike,
    payload: BytesLike,
  ];
  export type OutputTuple = [root: string, textHash: string, sender: string, payload: string];
  export interface OutputObject {
    root: string;
    textHash: string;
    sender: string;
    payload: string;
  }
  export type Event = TypedContractEvent<InputTuple, OutputTuple, OutputObject>;
  export type Filter = TypedDeferredTopicFilter<Event>;
  export type Log = TypedEventLog<Event>;
  export type LogDescription = TypedLogDescription<Event>;
}

export interface WordBinVerifier extends BaseContract {
  connect(runner?: ContractRunner | null): WordBinVerifier;
  waitForDeployment(): Promise<this>;

  interface: WordBinVerifierInterface;

  queryFilter<TCEvent extends TypedContractEvent>(
    event: TCEvent,
    fromBlockOrBlockhash?: string | number | undefined,
    toBlock?: string | number | undefined,
  ): Promise<Array<TypedEventLog<TCEvent>>>;
  queryFilter<TCEvent extends TypedContractEvent>(
    filter: TypedDeferredTopicFilter<TCEvent>,
    fromBlockOrBlockhash?: string | number | undefined,
    toBlock?: string | number | undefined,
  ): Promise<Array<TypedEventLog<TCEvent>>>;

  on<TCEvent extends TypedContractEvent>(
    event: TCEvent,
    listener: TypedListener<TCEvent>,
  ): Promise<this>;
  on<TCEvent extends TypedContractEvent>(
    filter: TypedDeferredTopicFilter<TCEvent>,
    listener: TypedListener<TCEvent>,
  ): Promise<this>;

  once<TCEvent extends TypedContractEvent>(
    event: TCEvent,
    listener: TypedListener<TCEvent>,
  ): Promise<this>;
  once<TCEvent extends TypedContractEvent>(
    filter: TypedDeferredTopicFilter<TCEvent>,
    listener: TypedListener<TCEvent>,
  ): Promise<this>;

  listeners<TCEvent extends TypedContractEvent>(
    event: TCEvent,
  ): Promise<Array<TypedListener<TCEvent>>>;
  listeners(eventName?: string): Promise<Array<Listener>>;
  removeAllListeners<TCEvent extends TypedContractEvent>(event?: TCEvent): Promise<this>;

  decode: TypedContractMethod<
    [root: BytesLike, payload: BytesLike, witness: BytesLike],
    [string],
    "view"
  >;

  decodeRecord: TypedContractMethod<
    [root: BytesLike, record: BytesLike, witness: BytesLike],
    [string[]],
    "view"
  >;

  emitLabel: TypedContractMethod<[root: BytesLike, label: BytesLike], [void], "nonpayable">;

  emitPayload: TypedContractMethod<[root: BytesLike, payload: BytesLike], [void], "nonpayable">;

  verify: TypedContractMethod<
    [root: BytesLike, payload: BytesLike, text: string, witness: BytesLike],
    [boolean],
    "view"
  >;

  verifyAndEmit: TypedContractMethod<
    [root: BytesLike, payload: BytesLike, text: string, witness: BytesLike],
    [void],
    "nonpayable"
  >;

  verifyRecord: TypedContractMethod<
    [root: BytesLike, record: BytesLike, texts: string[], witness: BytesLike],
    [boolean],
    "view"
  >;

  getFunction<T extends ContractMethod = ContractMethod>(key: string | FunctionFragment): T;

  getFunction(
    nameOrSignature: "decode",
  ): TypedContractMethod<
    [root: BytesLike, payload: BytesLike, witness: BytesLike],
    [string],
    "view"
  >;
  getFunction(
    nameOrSignature: "decodeRecord",
  ): TypedContractMethod<
    [root: BytesLike, record: BytesLike, witness: BytesLike],
    [string[]],
    "view"
  >;
  getFunction(
    nameOrSignature: "emitLabel",
  ): TypedContractMethod<[root: BytesLike, label: BytesLike], [void], "nonpayable">;
  getFunction(
    nameOrSignature: "emitPayload",
  ): TypedContractMethod<[root: BytesLike, payload: BytesLike], [void], "nonpayable">;
  getFunction(
    nameOrSignature: "verify",
  ): TypedContractMethod<
    [root: BytesLike, payload: BytesLike, text: string, witness: BytesLike],
    [boolean],
    "view"
  >;
  getFunction(
    nameOrSignature: "verifyAndEmit",
  ): TypedContractMethod<
    [root: BytesLike, payload: BytesLike, text: string, witness: BytesLike],
    [void],
    "nonpayable"
  >;
  getFunction(
    nameOrSignature: "verifyRecord",
  ): TypedContractMethod<
    [root: BytesLike, record: BytesLike, texts: string[], witness: BytesLike],
    [boolean],
    "view"
  >;

  getEvent(
    key: "LabelEmitted",
  ): TypedContractEvent<
    LabelEmittedEvent.InputTuple,
    LabelEmittedEvent.OutputTuple,
    LabelEmittedEvent.OutputObject
  >;
  getEvent(
    key: "PayloadEmitted",
  ): TypedContractEvent<
    PayloadEmittedEvent.InputTuple,
    PayloadEmittedEvent.OutputTuple,
    PayloadEmittedEvent.OutputObject
  >;
  getEvent(
    key: "TextVerified",
  ): TypedContractEvent<
    TextVerifiedEvent.InputTuple,
    TextVerifiedEvent.OutputTuple,
    TextVerifiedEvent.OutputObject
  >;

  filters: {
    "LabelEmitted(bytes32,bytes32,address)": TypedContractEvent<
      LabelEmittedEvent.InputTuple,
      LabelEmittedEvent.OutputTuple,
      LabelEmittedEvent.OutputObject
    >;
    LabelEmitted: TypedContractEvent<
      LabelEmittedEvent.InputTuple,
      LabelEmittedEvent.OutputTuple,
      LabelEmittedEvent.OutputObject
    >;

    "PayloadEmitted(bytes32,bytes32,address,bytes)": TypedContractEvent<
      PayloadEmittedEvent.InputTuple,
      PayloadEmittedEvent.OutputTuple,
      PayloadEmittedEvent.OutputObject
    >;
    PayloadEmitted: TypedContractEvent<
      PayloadEmittedEvent.InputTuple,
      PayloadEmittedEvent.OutputTuple,
      PayloadEmittedEvent.OutputObject
    >;

    "TextVerified(bytes32,bytes32,address,bytes)": TypedContractEvent<
      TextVerifiedEvent.InputTuple,
      TextVerifiedEvent.OutputTuple,
      TextVerifiedEvent.OutputObject
    >;
    TextVerified: TypedContractEvent<
      TextVerifiedEvent.InputTuple,
      TextVerifiedEvent.OutputTuple,
      TextVerifiedEvent.OutputObject
    >;
  };
}
