package slowgetter;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;

class KindsOfWork {
  private File file;
  private HttpClient client;
  private HttpRequest request;
  private Statement statement;
  private Future<String> future;
  private CompletableFuture<String> promise;
  private CountDownLatch ready;
  private BlockingQueue<String> queue;
  private Thread worker;
  private KeyPairGenerator generator;
  private long size;

  boolean isPresent() {
    return file.exists(); // finding: SlowGetter "does file I/O: isPresent() → File.exists()"
  }

  long size() {
    return size + file.length(); // finding: SlowGetter "size() → File.length()"
  }

  String getBody() throws Exception {
    return client.send(request, HttpResponse.BodyHandlers.ofString()).body(); // finding: SlowGetter "does network I/O"
  }

  String getHost() throws UnknownHostException {
    return InetAddress.getLocalHost().getHostName(); // finding: SlowGetter "does a DNS look-up"
  }

  boolean isStocked() throws SQLException {
    return statement.execute("select 1"); // finding: SlowGetter "does database I/O"
  }

  long getPid() throws IOException {
    return new ProcessBuilder("true").start().pid(); // finding: SlowGetter "does process I/O"
  }

  long getLater() throws InterruptedException {
    Thread.sleep(10); // finding: SlowGetter "sleeps"
    return size;
  }

  String getResult() throws Exception {
    return future.get(); // finding: SlowGetter "waits: getResult() → Future.get()"
  }

  String getPromised() {
    return promise.join(); // finding: SlowGetter "CompletableFuture.join()"
  }

  long getWhenReady() throws InterruptedException {
    ready.await(); // finding: SlowGetter "CountDownLatch.await()"
    return size;
  }

  String getJob() throws InterruptedException {
    return queue.take(); // finding: SlowGetter "BlockingQueue.take()"
  }

  long getFinalSize() throws InterruptedException {
    worker.join(); // finding: SlowGetter "Thread.join()"
    return size;
  }

  KeyPair getKeys() {
    return generator.generateKeyPair(); // finding: SlowGetter "runs an expensive computation"
  }

  String getPending() throws Exception {
    if (!future.isDone()) {
      return future.get(); // finding: SlowGetter "Future.get()"
    }
    return "";
  }

  record Upload(File file, long length) {
    public long length() {
      return file.length(); // finding: SlowGetter "length() → File.length()"
    }
  }
}
