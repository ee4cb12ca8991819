package readonlymutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jetbrains.annotations.Unmodifiable;
import readonlymutation.lib.Fare;

class Annotated {
  @interface UnmodifiableView {}

  interface Club {
    @Unmodifiable
    List<String> getMembers();

    java.util.@Unmodifiable Set<String> getGuests();

    <T> @Unmodifiable List<T> getAll(Class<T> kind);

    @UnmodifiableView
    Set<String> getOfficers();

    List<@Unmodifiable List<String>> getTeams();
  }

  interface Society extends Club {
    @Override
    List<String> getMembers();
  }

  static class Team {
    private final List<String> players;
    private final List<String> reserves = new ArrayList<>();

    Team(List<String> players) {
      this.players = players;
    }

    @Unmodifiable
    List<String> getPlayers() {
      return players;
    }

    @Unmodifiable
    List<String> getReserves() {
      return reserves;
    }
  }

  void promised(Club club, Society society, Team team) {
    club.getMembers().add("a"); // finding: ReadOnlyMutation "Club.getMembers() returns an unmodifiable collection"
    club.getGuests().clear(); // finding: ReadOnlyMutation "Club.getGuests()"
    Collections.sort(club.getAll(String.class)); // finding: ReadOnlyMutation "Club.getAll()"
    club.getOfficers().remove("a"); // finding: ReadOnlyMutation "Club.getOfficers()"
    society.getMembers().add("a"); // finding: ReadOnlyMutation "Society.getMembers()"
    team.getPlayers().add("a"); // finding: ReadOnlyMutation "Team.getPlayers()"
  }

  void elsewhere(Menu.Prices prices, Fare.Tariff tariff) {
    prices.getPrices().put("a", 1); // finding: ReadOnlyMutation "Prices.getPrices()"
    tariff.getFares().clear(); // finding: ReadOnlyMutation "Tariff.getFares()"
  }

  void onlyTheElements(Club club, Fare.Tariff tariff) {
    club.getTeams().clear();
    tariff.getBands().clear();
  }

  void theCodeShowsThatNothingThrows(Team team) {
    team.getReserves().add("a");
  }
}
