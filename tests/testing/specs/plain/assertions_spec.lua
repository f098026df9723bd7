local function boom()
    error("boom 42")
end

local function loop()
    local self = {}
    self.self = self
    return self
end

-- Each is a name, arguments that hold, and arguments that do not.
local CASES = {
    { "equal", { 1, 1 }, { {}, {} } },
    { "same", { { a = { 1 } }, { a = { 1 } } }, { { a = { 1 } }, { a = { 1, 2 } } } },
    { "same", { loop(), loop() }, { { 1 }, { "1" } } },
    { "near", { 1, 1.05, 0.1 }, { 1, 1.2, 0.1 } },
    { "matches", { "^a%d", "a1" }, { "^a%d", "b1" } },
    { "matches", { "%d", "%d", 1, true }, { "%d", "1", 1, true } },
    { "true", { true }, { 1 } },
    { "false", { false }, { 0 } },
    { "truthy", { 0 }, { false } },
    { "falsy", { false }, { "" } },
    { "nil", {}, { false } },
    { "string", { "" }, { 1 } },
    { "number", { 1 }, { "1" } },
    { "function", { boom }, { {} } },
    { "unique", { { 1, 2 } }, { { 1, 1 } } },
    { "unique", { { {}, {} } }, { { {}, {} }, true } },
    { "error", { boom }, { os.time } },
    { "error", { boom, "boom 42" }, { boom, "boom" } },
    { "error_matches", { boom, "%d+$" }, { boom, "bang" } },
}

for _, case in ipairs(CASES) do
    local name, holding, failing = unpack(case)
    it("assert.is_" .. name .. " and its negation tell the two cases apart", function()
        local function passes(phrase, arguments)
            return (pcall(function()
                assert[phrase .. name](unpack(arguments))
            end))
        end
        assert(passes("is_", holding) and passes("is_not_", failing))
        assert(not passes("is_", failing) and not passes("is_not_", holding))
    end)
end

it("joins words by dots and underscores, in any case", function()
    assert.are_not.same({ 1 }, { 2 })
    assert.is.Not.Nil(1)
    assert.has_no.errors(os.time)
    assert.has_error(function()
        assert.is.eqaul(1, 1)
    end)
end)

it("is still Lua's assert", function()
    assert.are.same({ 1, "two" }, { assert(1, "two") })
    assert.error_matches(function()
        assert(false, "no")
    end, "no$")
end)

it("puts a given message in the failure", function()
    assert.error_matches(function()
        assert.are.equal(1, 2, "the count")
    end, "the count")
    assert.error_matches(function()
        assert.message("the flag").is_true(false)
    end, "the flag")
end)

it("takes custom assertions, worded through say", function()
    local say = require("say")
    say:set("assertion.longer.positive", "too short: %s")
    say:set("assertion.longer.negative", "too long: %s")
    assert:register("assertion", "longer_than", function(_, arguments)
        return #arguments[1] > arguments[2]
    end, "assertion.longer.positive", "assertion.longer.negative")

    assert.is_longer_than("abc", 2)
    assert.error_matches(function()
        assert.is_longer_than("abc", 3)
    end, "too short: .*abc")
    assert.error_matches(function()
        assert.is_not.longer_than("abc", 2)
    end, "too long")
end)

it("works while the standard library is stubbed", function()
    local sort = stub(table, "sort")
    finally(function()
        sort:revert()
    end)
    assert.has_error(function()
        assert.are.same({ b = 1 }, { a = 1 })
    end)
end)
