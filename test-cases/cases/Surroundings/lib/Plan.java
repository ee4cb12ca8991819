package surroundings.lib;

public abstract class Plan {}
