package org.solvent.io.claims;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.ClaimsRequest;

/** Made-up claims, and ways to write and read them. */
final class Books {
    private Books() {}

    record Claim(LocalDate date, long cents) {
        double amount() {
            return cents / 100.0;
        }

        String written() {
            return String.format(Locale.ROOT, "%.2f", amount());
        }
    }

    /** Lognormal amounts at even chances over some years from 2011, in order of date. */
    static List<Claim> draw(SplittableRandom random, int count, int years) {
        return random.ints(count, 0, 365 * years)
                .sorted()
                .mapToObj(day -> new Claim(
                        LocalDate.of(2011, 1, 1).plusDays(day), 100 + Math.round(Math.exp(12 + random.nextGaussian()))))
                .toList();
    }

    static String table(String header, List<Claim> book, BiFunction<Integer, Claim, String> row) {
        return IntStream.range(0, book.size())
                .mapToObj(k -> row.apply(k, book.get(k)) + "\n")
                .collect(Collectors.joining("", header + "\n", ""));
    }

    static Path write(Path folder, String text, String encoding) {
        try {
            return Files.write(folder.resolve("claims.csv"), text.getBytes(Charset.forName(encoding)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The options are names and values in turn, with blanks between. */
    static ClaimsRequest request(Path file, String options) {
        ClaimsRequest request = ClaimsRequest.of(file).named("file");
        String[] words = options == null ? new String[0] : options.split(" ", -1);
        for (int k = 0; k + 1 < words.length; k += 2) {
            request = request.withText(words[k], words[k + 1]);
        }
        return request;
    }

    static Claims read(Path file, String options) {
        return new ClaimsFiles().read(request(file, options));
    }

    static Claims read(Path folder, String text, String options) {
        return read(write(folder, text, "UTF-8"), options);
    }

    static double[] amounts(Claims claims) {
        return IntStream.range(0, claims.observations().size())
                .mapToDouble(claims.observations()::amount)
                .toArray();
    }

    static double[] amounts(List<Claim> book) {
        return book.stream().mapToDouble(Claim::amount).toArray();
    }

    static List<LocalDate> dates(Claims claims) {
        return IntStream.range(0, claims.observations().size())
                .mapToObj(k -> claims.timing().orElseThrow().date(k).orElseThrow())
                .toList();
    }

    static String notes(Claims claims) {
        return Stream.concat(claims.notes().stream(), claims.timing().stream().flatMap(own -> own.notes().stream()))
                .collect(Collectors.joining("\n"));
    }

    static long rows(Claims claims) {
        return claims.account().stream().mapToLong(Claims.Rows::count).sum();
    }
}
