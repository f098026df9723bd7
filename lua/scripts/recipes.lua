-- The game's recipes for the prefabs that the library has: a name, a level of science, and ingredients.
local LEVELS = { [0] = TECH.NONE, TECH.SCIENCE_ONE, TECH.SCIENCE_TWO }

local function recipe(name, science, ingredients, options)
    local list = {}
    for amount, prefab in ingredients:gmatch("(%d+) ([%w_]+)") do
        table.insert(list, Ingredient(prefab, tonumber(amount)))
    end
    Recipe2(name, list, shallowcopy(LEVELS[science]), options)
end

local function structure(name, science, ingredients, spacing)
    recipe(name, science, ingredients, { placer = name .. "_placer", min_spacing = spacing })
end

recipe("axe", 0, "1 twigs, 1 flint")
recipe("pickaxe", 0, "2 twigs, 2 flint")
recipe("shovel", 1, "2 twigs, 2 flint")
recipe("hammer", 0, "3 twigs, 3 rocks, 6 cutgrass")
recipe("goldenaxe", 2, "4 twigs, 2 goldnugget")
recipe("goldenpickaxe", 2, "4 twigs, 2 goldnugget")
recipe("goldenshovel", 2, "4 twigs, 2 goldnugget")
recipe("torch", 0, "2 cutgrass, 2 twigs")
recipe("spear", 1, "2 twigs, 1 rope, 1 flint")

recipe("armorgrass", 0, "10 cutgrass, 2 twigs")
recipe("armorwood", 1, "8 log, 2 rope")
recipe("footballhat", 2, "1 pigskin, 1 rope")
recipe("strawhat", 0, "12 cutgrass")
recipe("backpack", 1, "4 cutgrass, 4 twigs")
recipe("healingsalve", 1, "2 ash, 1 rocks, 1 spidergland")

recipe("rope", 1, "3 cutgrass")
recipe("boards", 1, "4 log")
recipe("cutstone", 1, "3 rocks")
recipe("wall_hay_item", 1, "4 cutgrass, 2 twigs", { numtogive = 4 })
recipe("wall_wood_item", 1, "2 boards, 1 rope", { numtogive = 8 })
recipe("wall_stone_item", 2, "2 cutstone", { numtogive = 6 })

structure("campfire", 0, "3 cutgrass, 2 log", 2)
structure("firepit", 0, "2 log, 12 rocks", 2.5)
structure("researchlab", 0, "1 goldnugget, 4 log, 4 rocks", 2)
structure("researchlab2", 1, "4 boards, 2 cutstone, 2 transistor", 2)
structure("treasurechest", 1, "3 boards", 1)
structure("pighouse", 2, "4 boards, 3 cutstone, 4 pigskin")
structure("rabbithouse", 2, "4 boards, 10 carrot, 4 manrabbit_tail")
