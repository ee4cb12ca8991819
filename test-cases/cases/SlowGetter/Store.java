package slowgetter;

import java.io.File;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

class Store {
  private Statement statement;

  Store() {}

  Store(File directory) {
    directory.mkdirs();
  }

  int load() throws SQLException {
    ResultSet rows = statement.executeQuery("select sum(amount) from orders");
    return rows.next() ? rows.getInt(1) : 0;
  }
}
