package surroundings.lib;

/** Three public classes come with it, which makes a subclass one part of a larger design. */
public abstract class Part extends Engine {}
