package surroundings.lib;

public interface Plan {}
