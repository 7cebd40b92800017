// What the server's routes answer. A test holds a running server's answers to these types.

type Role = 'viewer' | 'user' | 'administrator';

/** GET data */
interface Data {
  role: Role;
  version: string;
  openhab: boolean;
  /** Whether serve saves what the guides find. */
  saves: boolean;
  /** Changes when the catalog does. */
  edition: number;
  /** Whether any sound thing runs. */
  sound?: true;
  strips: StripJson[];
  chains: ChainJson[];
}

/** GET sound */
interface SoundJson {
  label: string;
  message: string;
  listen: boolean;
  delay: number;
  playing: boolean;
  tempo: number;
  beats: number;
  /** In percent. */
  bands: number[];
}

interface LightJson {
  id: string;
  label: string;
  /** By the channel's id. Only the open light has all, and a strip that never ran has none. */
  channels?: Record<string, string>;
  shows?: Shows;
  /** Of a panel or a mapped shape. It changes when the shape does. */
  shape?: number;
  // Only the open light has the rest.
  values?: string[];
  pixels?: number;
  remembered?: number;
  overlays?: OverlayJson[];
}

interface Shows {
  look: 'plain' | 'effect' | 'bar' | 'gradient' | 'text' | 'image' | 'show' | 'pixels';
  color: string;
  shared?: true;
  mixed?: true;
  fadeSeconds?: number;
  brightness?: number;
  overlaid?: true;
}

interface OverlayJson {
  name: string;
  /** The light that it was laid on. */
  owner: string;
  ownerLabel: string;
  /** In the open light's numbers; empty for all. */
  range: string;
  seconds: number;
}

interface WholeJson extends LightJson {
  status: 'ONLINE' | 'OFFLINE' | 'UNKNOWN';
  messages: string[];
  timing?: Timing;
  live?: boolean;
  milliamps?: number;
  volts?: number;
}

interface StripJson extends WholeJson {
  device?: string;
  chip?: string;
  leds?: number;
  colorOrder?: string;
  match?: string;
  /** The tints of its white LEDs, where it drives them one by one. */
  warmKelvin?: number;
  coolKelvin?: number;
  /** Of a strip without colours: its warmest and its coolest white. */
  onlyWhites?: number[];
  /** In mA; 0 for no limit. */
  maxCurrent?: number;
  frames?: number;
  millis?: number;
  segments?: SegmentJson[];
  /** Red, green and blue of each LED, in Base64. */
  rgb?: string;
}

interface SegmentJson extends LightJson {
  /** Empty for one that has no place on the strip. */
  range: string;
  match?: string;
  fault?: string;
}

interface ChainJson extends WholeJson {
  parts: { id: string; label: string; leds: number; reversed: boolean }[];
}

interface Timing {
  clockHertz: number;
  zeroPattern: string;
  onePattern: string;
  pulses: Record<string, { nanos: number; minNanos: number; maxNanos: number | null; marginNanos: number }>;
}

/** GET catalog */
interface CatalogJson {
  effects: { id: string; label: string; group: string; description: string }[];
  palettes: { id: string; label: string; colors?: string[] }[];
  presets: PresetJson[];
  images: string[];
  shows: string[];
}

interface PresetJson {
  id: string;
  label: string;
  own: boolean;
  colors?: string[];
  steps?: StepJson[];
  shuffled?: boolean;
  /** The playlists that have it as a step. */
  playlists?: string[];
}

interface StepJson {
  preset: string;
  /** A last step that stays has none. */
  seconds?: number;
  /** Counts in place of the seconds. */
  beats?: number;
  fade?: number;
}

/** GET day. Its times are minutes from midnight. */
interface DayJson {
  /** Whether the sun's times are the real ones. */
  located: boolean;
  now: number;
  sunrise: number;
  noon: number;
  sunset: number;
  points: DayPoint[];
}

interface DayPoint {
  sun: '' | 'sunrise' | 'noon' | 'sunset';
  /** From the sun's event or, without one, from midnight. */
  offset: number;
  /** Where it lies today. */
  minute: number;
  kelvin: number;
  brightness: number;
  color: string;
}

/** GET motions, each. A sensor without a reading is left out. */
interface MotionJson {
  id: string;
  label: string;
  enabled: boolean;
  dark: boolean;
  /** Why it shows the day's white in place of its look; empty if all is well. */
  warning: string;
  start?: number;
  end?: number;
  position?: number;
  illuminance?: number;
}

/** GET files */
interface FilesJson {
  files: FileJson[];
}

interface FileJson {
  folder: string;
  name: string;
  /** Lights by their labels. */
  uses: { light: string; preset?: string }[];
}

/** GET shape */
interface Shape {
  width: number;
  height: number;
  /** Each LED's [x, y], or null if it has no place. */
  places: (number[] | null)[];
}
