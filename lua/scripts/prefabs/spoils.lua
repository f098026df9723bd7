-- What pigs, bunnymen and spiders leave behind, and the fish that a sea strider hunts.
local creature = require("prefabs/makers/creature")
local item = require("prefabs/makers/item")
local prop = require("prefabs/makers/prop")

local function salve(inst)
    creature.add(inst, "healer").healer:SetHealthAmount(TUNING.HEALING_MEDSMALL)
end

return item("spidergland", {
    bank = "spider_gland",
    tags = { "cattoy" },
    burn = TUNING.TINY_BURNTIME,
    gold = 0,
    master = salve,
}),
    item("manrabbit_tail", {
        tags = { "cattoy" },
        stack = TUNING.STACK_SIZE_SMALLITEM,
        food = { type = FOODTYPE.HORRIBLE, health = 10, hunger = 10 },
        burn = 10,
        gold = 2,
    }),
    item("pig_token", { burn = TUNING.SMALL_BURNTIME, gold = 0 }),
    item("fossil_piece", { stack = TUNING.STACK_SIZE_SMALLITEM }),
    prop("oceanfish_small_1", {
        anim = "idle_loop",
        tags = { "NOBLOCK", "NOCLICK", "notarget", "oceanfish", "ediblefish_meat", "swimming" },
    })
