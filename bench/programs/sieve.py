def main():
    crossed = [0] * 5000000
    count = 0
    for i in range(2, 5000000):
        if crossed[i] == 0:
            count = count + 1
            if i < 2237:
                j = i * i
                while j < 5000000:
                    crossed[j] = 1
                    j = j + i
    print(count)


main()
