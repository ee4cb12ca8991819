package slowgetter;

import java.io.File;

class LongChain {
  long getAtLimit() {
    return step16(); // finding: SlowGetter "step2() → step1() → File.length()"
  }

  long getPastLimit() {
    return step17();
  }

  private long step17() { return step16(); }
  private long step16() { return step15(); }
  private long step15() { return step14(); }
  private long step14() { return step13(); }
  private long step13() { return step12(); }
  private long step12() { return step11(); }
  private long step11() { return step10(); }
  private long step10() { return step9(); }
  private long step9() { return step8(); }
  private long step8() { return step7(); }
  private long step7() { return step6(); }
  private long step6() { return step5(); }
  private long step5() { return step4(); }
  private long step4() { return step3(); }
  private long step3() { return step2(); }
  private long step2() { return step1(); }
  private long step1() { return new File("end").length(); }
}
