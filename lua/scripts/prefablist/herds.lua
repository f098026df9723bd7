return {
    babybeefalo = { "babybeefalo" },
    beefalo = { "beefalo" },
    beefalo_gear = { "beefalowool", "horn", "saddle_basic", "beef_bell", "beefalo_groomer" },
    deer = { "deer", "deer_antler1", "deer_antler2", "deer_antler3" },
    herds = { "beefaloherd", "penguinherd", "teamleader" },
    lavae_pet = { "lavae_pet", "lavae_tooth" },
    penguin = { "penguin", "penguin_ice", "feather_crow" },
    polly_rogers = { "polly_rogers", "polly_rogershat", "salty_dog", "salty_doghat", "saltrock" },
    smallbird = { "smallbird", "teenbird" },
    tallbird = { "tallbird", "tallbirdegg", "tallbirdegg_cracked", "tallbirdegg_cooked" },
}
