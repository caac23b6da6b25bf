// Written by `npm run bindings`. Do not edit.
import type {
  BaseContract,
  BigNumberish,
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

export interface WordBinStoreInterface extends Interface {
  getFunction(
    nameOrSignature:
      | "decode"
      | "decodeRecord"
      | "hasPage"
      | "isPublished"
      | "publishPage"
      | "verify"
      | "verifyAndEmit"
      | "verifyRecord",
  ): FunctionFragment;

  getEvent(nameOrSignatureOrTopic: "PagePublished" | "TextVerified"): EventFragment;

  encodeFunctionData(functionFragment: "decode", values: [BytesLike, BytesLike]): string;
  encodeFunctionData(functionFragment: "decodeRecord", values: [BytesLike, BytesLike]): string;
  encodeFunctionData(functionFragment: "hasPage", values: [BytesLike, BigNumberish]): string;
  encodeFunctionData(functionFragment: "isPublished", values: [BytesLike]): string;
  encodeFunctionData(
    functionFragment: "publishPage",
    values: [BytesLike, BigNumberish, BytesLike],
  ): string;
  encodeFunctionData(functionFragment: "verify", values: [BytesLike, BytesLike, string]): string;
  encodeFunctionData(
    functionFragment: "verifyAndEmit",
    values: [BytesLike, BytesLike, string],
  ): string;
  encodeFunctionData(
    functionFragment: "verifyRecord",
    values: [BytesLike, BytesLike, string[]],
  ): string;

  decodeFunctionResult(functionFragment: "decode", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "decodeRecord", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "hasPage", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "isPublished", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "publishPage", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "verify", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "verifyAndEmit", data: BytesLike): Result;
  decodeFunctionResult(functionFragment: "verifyRecord", data: BytesLike): Result;
}

export namespace PagePublishedEvent {
  export type InputTuple = [root: BytesLike, page: BigNumberish, location: AddressLike];
  export type OutputTuple = [root: string, page: bigint, location: string];
  export interface OutputObject {
    root: string;
    page: bigint;
    location: string;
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

export interface WordBinStore extends BaseContract {
  connect(runner?: ContractRunner | null): WordBinStore;
  waitForDeployment(): Promise<this>;

  interface: WordBinStoreInterface;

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

  decode: TypedContractMethod<[root: BytesLike, payload: BytesLike], [string], "view">;

  decodeRecord: TypedContractMethod<[root: BytesLike, record: BytesLike], [string[]], "view">;

  hasPage: TypedContractMethod<[root: BytesLike, page: BigNumberish], [boolean], "view">;

  isPublished: TypedContractMethod<[root: BytesLike], [boolean], "view">;

  publishPage: TypedContractMethod<
    [root: BytesLike, page: BigNumberish, witness: BytesLike],
    [void],
    "nonpayable"
  >;

  verify: TypedContractMethod<
    [root: BytesLike, payload: BytesLike, text: string],
    [boolean],
    "view"
  >;

  verifyAndEmit: TypedContractMethod<
    [root: BytesLike, payload: BytesLike, text: string],
    [void],
    "nonpayable"
  >;

  verifyRecord: TypedContractMethod<
    [root: BytesLike, record: BytesLike, texts: string[]],
    [boolean],
    "view"
  >;

  getFunction<T extends ContractMethod = ContractMethod>(key: string | FunctionFragment): T;

  getFunction(
    nameOrSignature: "decode",
  ): TypedContractMethod<[root: BytesLike, payload: BytesLike], [string], "view">;
  getFunction(
    nameOrSignature: "decodeRecord",
  ): TypedContractMethod<[root: BytesLike, record: BytesLike], [string[]], "view">;
  getFunction(
    nameOrSignature: "hasPage",
  ): TypedContractMethod<[root: BytesLike, page: BigNumberish], [boolean], "view">;
  getFunction(
    nameOrSignature: "isPublished",
  ): TypedContractMethod<[root: BytesLike], [boolean], "view">;
  getFunction(
    nameOrSignature: "publishPage",
  ): TypedContractMethod<
    [root: BytesLike, page: BigNumberish, witness: BytesLike],
    [void],
    "nonpayable"
  >;
  getFunction(
    nameOrSignature: "verify",
  ): TypedContractMethod<[root: BytesLike, payload: BytesLike, text: string], [boolean], "view">;
  getFunction(
    nameOrSignature: "verifyAndEmit",
  ): TypedContractMethod<[root: BytesLike, payload: BytesLike, text: string], [void], "nonpayable">;
  getFunction(
    nameOrSignature: "verifyRecord",
  ): TypedContractMethod<[root: BytesLike, record: BytesLike, texts: string[]], [boolean], "view">;

  getEvent(
    key: "PagePublished",
  ): TypedContractEvent<
    PagePublishedEvent.InputTuple,
    PagePublishedEvent.OutputTuple,
    PagePublishedEvent.OutputObject
  >;
  getEvent(
    key: "TextVerified",
  ): TypedContractEvent<
    TextVerifiedEvent.InputTuple,
    TextVerifiedEvent.OutputTuple,
    TextVerifiedEvent.OutputObject
  >;

  filters: {
    "PagePublished(bytes32,uint256,address)": TypedContractEvent<
      PagePublishedEvent.InputTuple,
      PagePublishedEvent.OutputTuple,
      PagePublishedEvent.OutputObject
    >;
    PagePublished: TypedContractEvent<
      PagePublishedEvent.InputTuple,
      PagePublishedEvent.OutputTuple,
      PagePublishedEvent.OutputObject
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
