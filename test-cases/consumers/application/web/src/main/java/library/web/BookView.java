package library.web;

public record BookView(Long id, String title) {}
