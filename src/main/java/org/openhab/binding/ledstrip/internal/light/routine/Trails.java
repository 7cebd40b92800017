package org.openhab.binding.ledstrip.internal.light.routine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Routines;
import org.openhab.binding.ledstrip.internal.model.Span;

/** Where walkers have lit a light. A pixel shows the brightest of them, so a new one never darkens it. */
@NonNullByDefault
record Trails(List<Trail> all) implements Routines.Mask {
    static final Trails NONE = new Trails(List.of());

    /** The first and the last pixel. */
    static final Routines.Mask ENDS = new Routines.Mask() {
        @Override
        public float shareOf(int pixel, int pixels, long now) {
            return pixel == 0 || pixel == pixels - 1 ? 1 : 0;
        }

        @Override
        public long restsAt() {
            return 0;
        }
    };

    /** Only a sensor that flutters gets here. */
    private static final int MOST = 8;

    /** A front that passes the pixels one by one. Without a direction it reaches all at once. */
    record Front(long startNanos, long nanos, int direction) {
        /** On a long light it is this share of its time wide, so that it looks soft. */
        private static final float WIDTH = 0.08f;

        float shareOf(int pixel, int pixels, long now) {
            if (now >= endNanos() || now < startNanos) {
                return now < startNanos ? 0 : 1;
            }
            float width = direction == 0 ? 1 : Math.max(1f / pixels, WIDTH);
            float place = (float) (direction > 0 ? pixel : pixels - 1 - pixel) / Math.max(1, pixels - 1);
            return clamped(((float) (now - startNanos) / nanos - place * (1 - width)) / width);
        }

        long endNanos() {
            return startNanos + nanos;
        }
    }

    /** Light around a walker that glides from one place to the next. Places and the width are shares of the light. */
    record Pool(double from, double to, Span glide, double width) {

        double centerAt(long now) {
            return from + (to - from) * glide.shareAt(now);
        }

        float shareOf(int pixel, int pixels, long now) {
            double away = Math.abs((pixel + 0.5) / pixels - centerAt(now)) - 0.5 / pixels;
            return clamped((float) ((width / 2 - away) / (width / 5)));
        }
    }

    /** @param pool null for all of the light; likewise {@code out} until the walker has left */
    record Trail(Front in, @Nullable Pool pool, @Nullable Front out) {

        float shareOf(int pixel, int pixels, long now) {
            Pool around = pool;
            Front leaving = out;
            return in.shareOf(pixel, pixels, now)
                    * (around == null ? 1 : around.shareOf(pixel, pixels, now))
                    * (leaving == null ? 1 : 1 - leaving.shareOf(pixel, pixels, now));
        }

        boolean isOpenPool() {
            return out == null && pool != null;
        }

        long restsAt() {
            Pool around = pool;
            Front leaving = out;
            return leaving != null
                    ? leaving.endNanos()
                    : Math.max(
                            in.endNanos(), around == null ? 0 : around.glide().endNanos());
        }
    }

    private static float clamped(float share) {
        return Math.max(0, Math.min(1, share));
    }

    @Override
    public float shareOf(int pixel, int pixels, long now) {
        float share = 0;
        for (int index = 0; index < all.size(); index++) {
            share = Math.max(share, all.get(index).shareOf(pixel, pixels, now));
        }
        return share;
    }

    @Override
    public long restsAt() {
        long rest = 0;
        for (int index = 0; index < all.size(); index++) {
            rest = Math.max(rest, all.get(index).restsAt());
        }
        return rest;
    }

    /** With a sweep along all of the light, unless one from that end is on its way or has arrived. */
    Trails swept(Front front) {
        for (Trail trail : all) {
            if (trail.out() == null && trail.pool() == null && trail.in().direction() == front.direction()) {
                return this;
            }
        }
        return with(new Trail(front, null, null), front.startNanos());
    }

    Optional<Pool> pool() {
        return all.stream().filter(Trail::isOpenPool).findFirst().map(Trail::pool);
    }

    /** @param in how it comes on, if there is no pool yet */
    Trails pooled(Pool pool, Front in) {
        Front first = all.stream()
                .filter(Trail::isOpenPool)
                .map(Trail::in)
                .findFirst()
                .orElse(in);
        return with(new Trail(first, pool, null), in.startNanos());
    }

    /** Those that have gone dark are dropped, and a pool takes the place of the last. */
    private Trails with(Trail trail, long now) {
        List<Trail> kept = new ArrayList<>(all);
        kept.removeIf(other -> other.out() == null ? other.isOpenPool() && trail.isOpenPool() : other.restsAt() <= now);
        kept.add(trail);
        return new Trails(List.copyOf(kept.subList(Math.max(0, kept.size() - MOST), kept.size())));
    }

    /** A pool fades where it is. */
    Trails left(Front out) {
        Front together = new Front(out.startNanos(), out.nanos(), 0);
        return new Trails(all.stream()
                .map(trail -> trail.out() != null
                        ? trail
                        : new Trail(trail.in(), trail.pool(), trail.pool() == null ? out : together))
                .toList());
    }
}
