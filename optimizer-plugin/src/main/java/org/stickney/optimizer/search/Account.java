package org.stickney.optimizer.search;

/**
 * What the legs so far have cost.
 *
 * @param cost the mission's objective as a speed, with the penalties. Propellant counts as the delta-v that it would
 *     give in the least efficient engine, and time as the delta-v that the weakest gives meanwhile
 * @param penalty the part for what the steps cannot do
 * @param deltaV of all the manoeuvres
 * @param lowThrust the part of that which is given by low thrust, and so is only roughly known
 * @param time the elapsed time as a speed
 * @param ties the share that is added to the cost to prefer fewer impulses and shorter flights
 */
record Account(double cost, double penalty, double deltaV, double lowThrust, double time, double ties, Masses masses) {}
