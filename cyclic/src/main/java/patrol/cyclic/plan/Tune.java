package patrol.cyclic.plan;

public final class Tune { public static double p(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); } }
