package org.stickney.propagation;

class FastConicsTest extends ConicsContract {
    FastConicsTest() {
        super(new FastConics());
    }
}
