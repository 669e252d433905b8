package org.stickney.ephemeris.body;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stickney.api.ephemeris.Body;

/** The names that NAIF gives to moons, and to the asteroids and comets that missions have been sent to. */
public final class NaifBodies {

    /** By the number of their planet, and in the order of their own numbers. */
    private static final Map<Integer, String> MOONS = Map.of(
            5,
            """
            io europa ganymede callisto amalthea himalia elara pasiphae sinope lysithea carme ananke leda thebe
            adrastea metis callirrhoe themisto megaclite taygete chaldene harpalyke kalyke iocaste erinome isonoe
            praxidike autonoe thyone hermippe aitne eurydome euanthe euporie orthosie sponde kale pasithee hegemone
            mneme aoede thelxinoe arche kallichore helike carpo eukelade cyllene kore herse""",
            6,
            """
            mimas enceladus tethys dione rhea titan hyperion iapetus phoebe janus epimetheus helene telesto calypso
            atlas prometheus pandora pan ymir paaliaq tarvos ijiraq suttungr kiviuq mundilfari albiorix skathi
            erriapus siarnaq thrymr narvi methone pallene polydeuces daphnis aegir bebhionn bergelmir bestla
            farbauti fenrir fornjot hati hyrrokkin kari loge skoll surtur anthe jarnsaxa greip tarqeq aegaeon""",
            7,
            """
            ariel umbriel titania oberon miranda cordelia ophelia bianca cressida desdemona juliet portia rosalind
            belinda puck caliban sycorax prospero setebos stephano trinculo francisco margaret ferdinand perdita mab
            cupid""",
            8,
            "triton nereid naiad thalassa despina galatea larissa proteus halimede psamathe sao laomedeia neso",
            9,
            "charon nix hydra kerberos styx");

    /** Each number, then its name. */
    private static final Map<Integer, String> ASTEROIDS = pairs("""
            1 ceres 2 pallas 4 vesta 16 psyche 21 lutetia 216 kleopatra 243 ida 253 mathilde 433 eros 511 davida
            617 patroclus 951 gaspra 2867 steins 3200 phaethon 3548 eurybates 4015 wilson-harrington 4179 toutatis
            9969 braille 11351 leucus 15094 polymele 21900 orus 25143 itokawa 52246 donaldjohanson 65803 didymos
            99942 apophis 101955 bennu 152830 dinkinesh 162173 ryugu 486958 arrokoth""");

    /** Each id, then its name. */
    private static final Map<Integer, String> OTHERS = pairs("""
            553 dia 1000005 borrelly 1000012 churyumov-gerasimenko 1000025 encke 1000032 giacobini-zinner
            1000034 grigg-skjellerup 1000036 halley 1000041 hartley-2 1000093 tempel-1 1000107 wild-2
            1000109 wirtanen 1000131 hyakutake 1000132 hale-bopp 1003228 siding-spring 2431010 ida 2431011 dactyl
            9511010 gaspra 120065803 dimorphos""");

    private static final int ASTEROID_IDS = 2_000_000;

    private NaifBodies() {}

    /** An asteroid has its name alone, and its name after its number as CCSDS writes it. */
    public static List<Body> names(Body body) {
        int id = body.naifId().orElse(0);
        String asteroid = ASTEROIDS.get(id - ASTEROID_IDS);
        if (asteroid != null) {
            return List.of(Body.of(asteroid), Body.of((id - ASTEROID_IDS) + " " + asteroid));
        }
        List<String> moons =
                Optional.ofNullable(MOONS.get(id / 100)).map(NaifBodies::words).orElse(List.of());
        String name = id % 100 >= 1 && id % 100 <= moons.size() ? moons.get(id % 100 - 1) : OTHERS.get(id);
        return name == null ? List.of() : List.of(Body.of(name));
    }

    private static Map<Integer, String> pairs(String text) {
        List<String> words = words(text);
        return IntStream.range(0, words.size() / 2)
                .boxed()
                .collect(Collectors.toMap(i -> Integer.parseInt(words.get(2 * i)), i -> words.get(2 * i + 1)));
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+", -1));
    }
}
