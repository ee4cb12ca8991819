package surroundings.lib;

public interface Engine {}
