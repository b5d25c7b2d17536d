package org.solvent.web;

import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Keeps out other users of the machine, who lack the token, and other sites open in the user's browser. */
final class Gate {
    private static final int TOKEN_BYTES = 24;
    private static final int PORT_THAT_GOES_UNSAID = 80;
    private static final String SCHEME = "Bearer ";

    private final String token;
    private final List<String> hosts;

    Gate(int port) {
        byte[] random = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(random);
        token = HexFormat.of().formatHex(random);
        String suffix = port == PORT_THAT_GOES_UNSAID ? "" : ":" + port;
        hosts = List.of(Listener.HOST + suffix, "localhost" + suffix);
    }

    String pageAddress() {
        return "http://" + hosts.get(0) + "/#token=" + token;
    }

    /** A site that has pointed its own name at this machine still sends that name as the host. */
    void checkSource(HttpServletRequest request) {
        String host = Objects.requireNonNullElse(request.getHeader("Host"), "").toLowerCase(Locale.ROOT);
        String origin = request.getHeader("Origin");
        if (!hosts.contains(host)
                || (origin != null && hosts.stream().noneMatch(own -> origin.equals("http://" + own)))) {
            throw new Refusal(
                    Refusal.FOREIGN, "the Host or the Origin is not this server's; call it as http://" + hosts.get(0));
        }
    }

    void checkToken(HttpServletRequest request) {
        String header = Objects.requireNonNullElse(request.getHeader("Authorization"), "");
        if (!header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                || !MessageDigest.isEqual(
                        header.substring(SCHEME.length()).getBytes(StandardCharsets.UTF_8),
                        token.getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(
                    Refusal.NO_TOKEN,
                    "the token is missing or wrong; use the address that `solvent serve` printed, or send its token as"
                            + " `Authorization: Bearer TOKEN`");
        }
    }
}
