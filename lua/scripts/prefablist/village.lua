-- stylua: ignore
return {
    bunnyman = { "bunnyman" },
    houses = { "pighouse", "rabbithouse" },
    oceanvine_cocoon = { "oceanvine_cocoon" },
    perd = { "perd", "perdshrine" },
    pigman = { "pigman" },
    spider = { "spider", "spider_warrior", "spider_hider", "spider_spitter", "spider_water", "spider_web_spit" },
    spiderden = { "spiderden", "spiderden_2", "spiderden_3", "spidereggsack" },
    spiderhole = { "spiderhole", "spiderhole_rock" },
    spoils = { "spidergland", "manrabbit_tail", "pig_token", "fossil_piece", "oceanfish_small_1" },
}
