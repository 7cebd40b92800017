package org.openhab.binding.ledstrip.internal.net;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The protocols that carry frames over UDP. */
@NonNullByDefault
public enum StreamCodec {
    DDP("DDP", "ddpPort", 4048),
    SACN("sACN", "sacnPort", 5568),
    ARTNET("Art-Net", "artnetPort", 6454),
    WLED("WLED realtime", "wledPort", 21_324);

    /** The route of a datagram that is not a sound packet, or not one that concerns a strip. */
    public static final int TO_NOBODY = -1;
    /** The route of a packet for every strip on the port. */
    public static final int TO_ALL = -2;
    /** The route of a packet that asks who is here. */
    public static final int QUERY = -3;

    private final String label;
    private final String portParameter;
    private final int usualPort;

    StreamCodec(String label, String portParameter, int usualPort) {
        this.label = label;
        this.portParameter = portParameter;
        this.usualPort = usualPort;
    }

    public String label() {
        return label;
    }

    public String portParameter() {
        return portParameter;
    }

    /** Senders of these use the port themselves, so programs on one machine share it. */
    public boolean sharesPort() {
        return this == SACN || this == ARTNET;
    }

    public int usualPort() {
        return usualPort;
    }
}
