package org.openhab.binding.ledstrip.internal.render.effects;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Effect;

/** The effects that come with the binding. */
@NonNullByDefault
public final class BuiltInEffects {
    private static final List<Effect> ALL = Stream.of(
                    new Aurora(),
                    new BeatBounce(),
                    new BeatPulse(),
                    new BeatWipe(),
                    new Billiards(),
                    new Blink(),
                    new Bonfire(),
                    new BouncingBalls(),
                    new Breathe(),
                    new Candle(),
                    new Chase(),
                    new Collide(),
                    new ColorLoop(),
                    new ColorWaves(),
                    new Comet(),
                    new Confetti(),
                    new Contours(),
                    new DanceFloor(),
                    new Dancer(),
                    new DancingShadows(),
                    new Dissolve(),
                    new DistortionWaves(),
                    new Drip(),
                    new Equalizer(),
                    new FairyLights(),
                    new Fire(),
                    new Fireflies(),
                    new Fireworks(),
                    new Flow(),
                    new Fountain(),
                    new Fuse(),
                    new GameOfLife(),
                    new Glitter(),
                    new Gradient(),
                    new HalloweenEyes(),
                    new Heartbeat(),
                    new Helix(),
                    new Jets(),
                    new Julia(),
                    new Kaleidoscope(),
                    new LavaLamp(),
                    new Lightning(),
                    new Lissajous(),
                    new Matrix(),
                    new Metaballs(),
                    new Meteor(),
                    new Metronome(),
                    new Munch(),
                    new NoteClouds(),
                    new Ocean(),
                    new Octopus(),
                    new Pendulums(),
                    new PitchMap(),
                    new PitchWave(),
                    new Plasma(),
                    new PluckedString(),
                    new Pride(),
                    new Puddles(),
                    new Radar(),
                    new Rainbow(),
                    new Ripple(),
                    new Scanner(),
                    new Siren(),
                    new Slices(),
                    new Snowfall(),
                    new SonicBoom(),
                    new Sorting(),
                    new SoundFire(),
                    new SoundPlasma(),
                    new SoundRipples(),
                    new SoundSparks(),
                    new SoundStream(),
                    new Sparkle(),
                    new Speaker(),
                    new SpectrumBands(),
                    new Spiral(),
                    new Stack(),
                    new StainedGlass(),
                    new Starburst(),
                    new Starfield(),
                    new Stripes(),
                    new Swirl(),
                    new Tartan(),
                    new Television(),
                    new Traffic(),
                    new Tunnel(),
                    new Twinkle(),
                    new VuMeter(),
                    new Waterfall(),
                    new Wipe())
            .sorted(Comparator.comparing(BuiltInEffect::rank))
            .map(Effect.class::cast)
            .toList();

    private BuiltInEffects() {}

    /** In the order in which the UI lists them: by group, then by name. */
    public static List<Effect> all() {
        return ALL;
    }
}
