require("sim")

describe("Class", function()
    local Animal, Dog

    before_each(function()
        Animal = Class(function(self, name)
            self.name = name
        end)
        function Animal:Speak()
            return "..."
        end
        Dog = Class(Animal, function(self, name)
            Animal._ctor(self, name .. " the dog")
        end)
    end)

    it("constructs, inherits and knows its ancestry", function()
        local dog = Dog("Rex")
        assert.are.same({ "Rex the dog", "..." }, { dog.name, dog:Speak() })
        assert.is_true(dog:is_a(Animal))
        assert.is_false(Animal("Tom"):is_a(Dog))
        assert.are.equal(Animal, Dog._base)
    end)

    it("does not pass later changes of a base on to its subclasses", function()
        function Animal:Speak()
            return "changed"
        end
        assert.are.equal("...", Dog("Rex"):Speak())
    end)

    it("calls a property's setter with the new and the old value", function()
        local seen = {}
        local gauge = Class(
            function(self)
                self.level = 1
            end,
            nil,
            {
                level = function(_, new, old)
                    seen[#seen + 1] = new .. "<" .. tostring(old)
                end,
            }
        )()
        gauge.level = 2
        assert.are.same({ "1<nil", "2<1" }, seen)
        assert.are.equal(2, gauge._.level[1])

        makereadonly(gauge, "level")
        assert.has_error(function()
            gauge.level = 3
        end)
    end)
end)

describe("strict globals", function()
    local function run(source)
        return pcall(setfenv(loadstring(source), getfenv(CreateEntity)))
    end

    it("refuse a read of an undeclared name", function()
        assert.matches("variable 'Nonesuch' is not declared", select(2, run("return Nonesuch")))
    end)

    it("allow a declaration at a file's top level, but not in a function", function()
        assert.is_true((run("Declared = 1")))
        assert.matches("assign to undeclared variable", select(2, run("(function() Sneaked = 1 end)()")))
    end)

    it("include those of scripts that nobody has required", function()
        assert.is_true((run("assert(Wander and ChaseAndAttack and CommonStates and SetSharedLootTable)")))
    end)
end)

describe("json", function()
    it("reads back what it writes", function()
        local data = { name = 'a "b"\n\\', list = { 1, -2.5, true, { deep = false } } }
        assert.are.same(data, (json.decode(json.encode(data))))
        assert.are.equal("[]", json.encode({}))
        assert.are.same({ [1] = 1, [3] = {} }, (json.decode(' [1, null, {"a" : null}]')))
    end)

    it("refuses text that is cut short", function()
        assert.is_false((pcall(json.decode, '{"a": "b')))
    end)
end)
