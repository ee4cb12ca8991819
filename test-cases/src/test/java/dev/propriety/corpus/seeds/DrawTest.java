package dev.propriety.corpus.seeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawTest {
  @Test
  void kindsShareTheDrawEvenlyAsFarAsTheirSitesAllow() {
    List<Seed> sites = new ArrayList<>(sites(Fault.SWAPPED_FIELD, 100, 100));
    sites.addAll(sites(Fault.DEEP_COPY, 20, 20));
    sites.addAll(sites(Fault.WRITE_BACK, 2, 2));
    List<Fault> drawn =
        Draw.batches(sites, 22, 2, 1).stream().flatMap(List::stream).map(Seed::fault).toList();
    assertThat(Collections.frequency(drawn, Fault.SWAPPED_FIELD)).isEqualTo(10);
    assertThat(Collections.frequency(drawn, Fault.DEEP_COPY)).isEqualTo(10);
    assertThat(Collections.frequency(drawn, Fault.WRITE_BACK)).isEqualTo(2);
  }

  @Test
  void aBatchChangesEachFileOnce() {
    assertThat(Draw.batches(sites(Fault.LAZY_CALL, 30, 3), 30, 2, 1))
        .hasSize(2)
        .allSatisfy(
            batch -> assertThat(batch).extracting(Seed::file).hasSize(3).doesNotHaveDuplicates());
  }

  @Test
  void theRandomSeedDecidesTheDraw() {
    List<Seed> sites = sites(Fault.LAZY_CALL, 50, 50);
    assertThat(Draw.batches(sites, 5, 2, 1))
        .isEqualTo(Draw.batches(sites, 5, 2, 1))
        .isNotEqualTo(Draw.batches(sites, 5, 2, 2));
  }

  @Test
  void sitesOfALaterSeriesLeaveTheFirstAsItIs() {
    List<Seed> first = sites(Fault.LAZY_CALL, 300, 300);
    List<Seed> both = new ArrayList<>(sites(Fault.DROPPED_ARGUMENT, 100, 100));
    both.addAll(first);

    assertThat(Draw.from(both, 1)).hasSize(2).first().isEqualTo(Draw.from(first, 1).get(0));
  }

  private static List<Seed> sites(Fault fault, int count, int files) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Seed(fault, Path.of(fault.name() + (i % files)), i, "m", "x", i, i, ""))
        .toList();
  }
}
