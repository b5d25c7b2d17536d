package org.solvent.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SplittableRandom;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.claims.Setting;
import org.solvent.io.claims.ClaimsFiles;

/** Reading a million rows, with all the checks. */
final class ClaimsCases {
    private static final int ROWS = 1_000_000;
    private static final int DAYS = 3_653;

    private ClaimsCases() {}

    static void register() {
        Cases.add("read-million", "512m", () -> {
            ClaimsRequest request = ClaimsRequest.of(write(1));
            return () -> new ClaimsFiles().read(request).timing();
        });
        Cases.add("read-million-payments", "512m", () -> {
            ClaimsRequest request = ClaimsRequest.of(write(4)).with(Setting.CLAIM_ID, "1");
            return () -> new ClaimsFiles().read(request).timing();
        });
    }

    private static Path write(int rowsPerClaim) {
        SplittableRandom random = new SplittableRandom(1);
        try {
            Path file = Files.createTempFile("claims", ".csv");
            file.toFile().deleteOnExit();
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write("Claim No,Loss Date,Cause,Incurred\n");
                for (int claim = 0; claim < ROWS / rowsPerClaim; claim++) {
                    LocalDate day = LocalDate.of(2015, 1, 1).plusDays(random.nextInt(DAYS));
                    for (int row = 0; row < rowsPerClaim; row++) {
                        double amount = Math.ceil(100 * Math.exp(8 + random.nextGaussian())) / 100;
                        out.write("C" + claim + "," + day + ",Fire," + amount + "\n");
                    }
                }
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
