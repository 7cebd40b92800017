// What the parts of the page hand each other.

/** A strip, or a chain as a strip whose segments are its strips. */
type Strip = StripJson & Partial<Pick<ChainJson, 'parts'>>;

/** A strip, a segment or a chain. `screen()` gives the colours of its strip's LEDs for a screen. */
type Light = LightJson & { strip: Strip; isSegment: boolean; range?: string; fault?: string; screen(): Uint8Array };

/** The light that is open, with all that the server tells of it. */
type OpenLight = Light &
  Required<Pick<LightJson, 'channels' | 'shows' | 'values' | 'pixels' | 'remembered' | 'overlays'>>;

interface Shared {
  remote: import('../remote.js').Remote;
  catalog: import('../catalog.js').Catalog;
  /** Opens another light or view. */
  go(place: { light?: string | null; view?: string }): void;
}

/** What a view or a card is made with. */
interface Context extends Shared {
  /** Commands a channel of the open light. A refusal is shown. */
  send(channel: string, value: string | number): void;
  /** Calls an action of the open light. It rejects with a refusal, which `form` shows. */
  act(action: string, ...values: (string | number | boolean)[]): Promise<string>;
}

/** A view or a card while it is on the screen. */
interface ViewBody {
  element: HTMLElement;
  /** Called with each answer of the server, up to 30 times a second. */
  show(light: OpenLight, data: Data): void;
  showLost?(): void;
  close?(): void;
}

interface Offer {
  /** `user` if it is left out. */
  needs?: Role;
  suits?(light: Light, data: Data): boolean;
}

/** A tab, or a tool, which is needed less often. */
interface View extends Offer {
  id: string;
  label: string;
  /** An SVG path on a grid of 24. */
  icon: string;
  isTool?: boolean;
  /** Without it, the view is only its cards, and is offered where it has one. */
  create?(context: Context): ViewBody;
}

/** It stands at the end of a view. */
interface Card extends Offer {
  /** The view's id. */
  inside: string;
  create(context: Context): ViewBody;
}

/** A strip that has started. */
type RunningStrip = Strip & Required<Pick<StripJson, 'device' | 'leds' | 'colorOrder' | 'volts' | 'maxCurrent'>>;

interface Guide {
  id: string;
  title: string;
  /** It lights no pattern, so the strip need not be online. */
  showsNothing?: boolean;
  about(strip: RunningStrip): string;
  run(dialogue: import('../guide/dialogue.js').Dialogue): unknown;
}

interface Tile {
  id: string;
  label: string;
  picture: HTMLElement;
  description?: string;
  group?: string;
}

/** Where the LEDs are drawn. */
interface StageLayout {
  isShape?: boolean;
  columns: number;
  pitch: number;
  thickness: number;
  left: number;
  height: number;
  /** By row. */
  tops: number[];
  /** By row, and then by lane. */
  lanes: Bracket[][][];
  centerOf(led: number): number[] | undefined;
}

/** A segment's part in one row. */
interface Bracket {
  id: string;
  label: string;
  from: number;
  to: number;
  backwards: boolean;
  opens: boolean;
  closes: boolean;
}

type Query = Record<string, string | number | boolean>;

/** The element that a selector such as `button#save.primary` makes. */
type ElementOf<Selector extends string> = Selector extends `${infer Start}.${string}`
  ? ElementOf<Start>
  : Selector extends `${infer Tag}#${string}`
    ? ElementOf<Tag>
    : Selector extends keyof HTMLElementTagNameMap
      ? HTMLElementTagNameMap[Selector]
      : HTMLElement;

type Properties<E> = { [Name in Exclude<keyof E, 'list'>]?: E[Name] extends string ? string | number : E[Name] } & {
  [attribute: `${string}-${string}`]: string | number | boolean;
  list?: string;
};

/** What is false or missing is left out. */
type Child = Node | string | false | null | undefined | Child[];

interface Tint {
  hue: number;
  saturation: number;
}
