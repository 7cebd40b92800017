package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** A rocket that slows to its peak, then a flash and sparks that spread, sink and flicker. */
@NonNullByDefault
final class Fireworks extends RecurringEffect {
    private static final float BURST = 0.3f;
    private static final int SPARKS = 12;
    private static final int TRAIL_DOTS = 4;

    Fireworks() {
        super(
                "fireworks",
                "Fireworks",
                Group.FESTIVE,
                BuiltInPalettes.PARTY,
                "Rockets climb from the start and burst into crackling sparks; intensity launches more.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    int count(Canvas canvas) {
        return Plane.isLine(canvas)
                ? Scale.count(canvas, 1, 4)
                : Math.round(Waves.mix(1, 4.5f, canvas.intensity())
                        * Math.min(4, Math.max(1, 0.4f * canvas.width() / canvas.height())));
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 3.6;
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        if (Plane.isLine(canvas)) {
            drawOnLine(canvas, key, life);
        } else {
            drawInSky(canvas, key, life);
        }
    }

    private static void drawInSky(Canvas canvas, long key, float life) {
        float across = Waves.mix(0.15f, 0.85f, Noise.chance(key, 0));
        float peak = Waves.mix(0.25f, 0.45f, Noise.chance(key, 3));
        int rgb = canvas.colorAround(Noise.chance(key, 1));
        float grain = Plane.grain(canvas);
        if (life >= BURST) {
            drawShell(canvas, key, across, peak, rgb, (life - BURST) / (1 - BURST));
            return;
        }
        float climb = life / BURST;
        float level = 0.7f * Waves.ease(climb * 10) * Waves.ease((1 - climb) * 8);
        for (int dot = 0; dot < TRAIL_DOTS; dot++) {
            float left = 1 - climb + 0.04f * dot;
            Plane.dot(
                    canvas,
                    across + (0.5f - across) * 0.3f * left,
                    Waves.mix(peak, 1, left * left),
                    grain,
                    Brush.whiten(rgb, 0.6f),
                    level / (1 + dot));
        }
    }

    /** Each spark draws its own recent path, which droops as it slows. */
    private static void drawShell(Canvas canvas, long key, float across, float peak, int rgb, float age) {
        float grain = Plane.grain(canvas);
        float size =
                Math.min(Plane.unit(canvas), 0.75f * canvas.height()) * Waves.mix(0.8f, 1.15f, Noise.chance(key, 2));
        float glow = Waves.ease(age * 40) * Waves.ease((1 - age) * 2.2f);
        int sparks = Math.round(SPARKS * Math.max(1, grain));
        int dots = Math.round(TRAIL_DOTS * Math.max(1, grain));
        for (int spark = 0; spark < sparks; spark++) {
            double heading = (spark + 0.4 * Noise.chance(key + 1, spark)) / sparks;
            float crackle = 1 - Waves.clamp(age * 2 - 0.9f) * Noise.wander(key + 2 + spark, age * 30.0);
            for (int dot = 0; dot < dots; dot++) {
                float lag = (float) dot / dots;
                float then = age * (1 - 0.6f * lag);
                float left = 1 - then;
                float out = size * (spark % 3 == 0 ? 0.6f : 1) * (1 - left * left * left);
                Plane.dot(
                        canvas,
                        across + Plane.across(canvas, out * Waves.cosine(heading)),
                        peak + Plane.down(canvas, out * Waves.sine(heading) + 0.6f * size * then * then),
                        Math.max(1.15f, 0.8f * grain),
                        rgb,
                        glow * crackle * (dot == 0 ? 1.1f : 0.55f * (1 - lag)));
            }
        }
        Plane.dot(canvas, across, peak, 3 * grain, Brush.whiten(rgb, 0.7f), Waves.flare(age * 6, 0.15f));
    }

    private static void drawOnLine(Canvas canvas, long key, float life) {
        float scale = Scale.of(canvas);
        float peak = Brush.place(canvas, Waves.mix(0.22f, 0.9f, Noise.chance(key, 0)));
        int rgb = canvas.colorAround(Noise.chance(key, 1));
        if (life < BURST) {
            float climb = life / BURST;
            float head = peak * (1 - Waves.square(1 - climb));
            float level = 0.6f * Waves.ease(climb * 10) * Waves.ease((1 - climb) * 6);
            Brush.streak(canvas, head, head - 5 * scale * (1 - climb), scale, Brush.whiten(rgb, 0.6f), level);
        } else {
            drawBurst(canvas, key, peak, rgb, (life - BURST) / (1 - BURST));
        }
    }

    private static void drawBurst(Canvas canvas, long key, float peak, int rgb, float age) {
        float scale = Scale.of(canvas);
        float left = 1 - age;
        float spread = scale * Waves.mix(14, 24, Noise.chance(key, 2)) * (1 - left * left * left);
        float center = peak - 7 * scale * age * age;
        float glow = Waves.ease(age * 40) * Waves.ease(left * 1.4f);
        for (int spark = 0; spark < SPARKS; spark++) {
            float speed = 2 * (spark + Noise.chance(key + 1, spark)) / SPARKS - 1;
            float crackle = 1 - Waves.clamp(age * 1.6f) * Noise.wander(key + 2 + spark, age * 30.0);
            Brush.spot(canvas, center + speed * spread, 1.1f * scale, rgb, glow * crackle);
        }
        Brush.spot(canvas, peak, 7 * scale, Brush.whiten(rgb, 0.7f), Waves.flare(age * 6, 0.15f));
    }
}
