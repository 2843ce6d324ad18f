def main():
    crossed = [0] * 1000000
    count = 0
    for i in range(2, 1000000):
        if crossed[i] == 0:
            count = count + 1
            if i < 1000:
                j = i * i
                while j < 1000000:
                    crossed[j] = 1
                    j = j + i
    print(count)


main()
