package incompletecopy;

/** Four slips among many fields are no selection. */
class ManyForgotten {
  int a;
  int b;
  int c;
  int d;
  int e;
  int f;
  int g;
  int h;
  int i;
  int j;
  int k;
  int l;
  int m;

  ManyForgotten(ManyForgotten other) { // finding: IncompleteCopy "'j'" // finding: IncompleteCopy "'k'" // finding: IncompleteCopy "'l'" // finding: IncompleteCopy "'m'"
    a = other.a;
    b = other.b;
    c = other.c;
    d = other.d;
    e = other.e;
    f = other.f;
    g = other.g;
    h = other.h;
    i = other.i;
  }
}
