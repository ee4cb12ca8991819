package surroundings.lib;

public abstract class Engine extends Plan {}
